/** Says why: the layers of one object, choices, and what a player would expect and did not happen. */
@NullMarked
package dev.judgecall.magic.explain;

import org.jspecify.annotations.NullMarked;
