/** A ruling as a judge would tell it. */
@NullMarked
package dev.judgecall.judging.story;

import org.jspecify.annotations.NullMarked;
