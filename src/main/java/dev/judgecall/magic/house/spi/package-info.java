/** What the engine provides to house rules. Internal. */
@NullMarked
package dev.judgecall.magic.house.spi;

import org.jspecify.annotations.NullMarked;
