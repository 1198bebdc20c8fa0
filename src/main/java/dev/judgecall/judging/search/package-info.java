/** Walks the tree of a document's open questions, by ruling on it again with other answers. Internal. */
@NullMarked
package dev.judgecall.judging.search;

import org.jspecify.annotations.NullMarked;
