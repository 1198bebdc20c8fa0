/** Reads each kind of ability (113.3), with its costs and limits. Internal. */
@NullMarked
package dev.judgecall.magic.text.ability;

import org.jspecify.annotations.NullMarked;
