/** Casting, activating, targeting and resolving. What is legal is for the rules to say. Internal. */
@NullMarked
package dev.judgecall.magic.stack;

import org.jspecify.annotations.NullMarked;
