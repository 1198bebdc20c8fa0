/** The wordings of one mechanic each, across the parts of speech: history, copies, turns, combat. */
@NullMarked
package dev.judgecall.magic.text.mechanic;

import org.jspecify.annotations.NullMarked;
