/** Carries out the instructions of spells and abilities, by proposing the changes that they call for. Internal. */
@NullMarked
package dev.judgecall.magic.perform;

import org.jspecify.annotations.NullMarked;
