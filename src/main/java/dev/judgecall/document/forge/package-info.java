/** Imports Forge's puzzles and saved positions, as the tree that a document of the same position would have. */
@NullMarked
package dev.judgecall.document.forge;

import org.jspecify.annotations.NullMarked;
