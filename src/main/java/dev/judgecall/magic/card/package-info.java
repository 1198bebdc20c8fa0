/** Cards: their faces, the card data files that they come from, and the ones that every game knows. Internal. */
@NullMarked
package dev.judgecall.magic.card;

import org.jspecify.annotations.NullMarked;
