/** Reads what is said of hidden cards, choices and chance. */
@NullMarked
package dev.judgecall.magic.text.cards;

import org.jspecify.annotations.NullMarked;
