/** Carries out the instructions of spells and abilities. {@code magic.text.instruction} reads them. Internal. */
@NullMarked
package dev.judgecall.magic.instruction;

import org.jspecify.annotations.NullMarked;
