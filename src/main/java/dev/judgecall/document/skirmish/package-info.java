/** The spelling of Skirmish's documents. Internal. */
@NullMarked
package dev.judgecall.document.skirmish;

import org.jspecify.annotations.NullMarked;
