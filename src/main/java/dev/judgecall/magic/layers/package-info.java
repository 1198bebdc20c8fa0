/** The layer system (613): works out characteristics, and only those that a change can have touched. Internal. */
@NullMarked
package dev.judgecall.magic.layers;

import org.jspecify.annotations.NullMarked;
