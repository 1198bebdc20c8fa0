/** The forms of instructions, a file to a topic. {@code magic.instruction} carries them out. Internal. */
@NullMarked
package dev.judgecall.magic.text.instruction;

import org.jspecify.annotations.NullMarked;
