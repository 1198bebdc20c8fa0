/** What the words of the ability model mean on a board: who is meant, what matches, how much, and whether. Internal. */
@NullMarked
package dev.judgecall.magic.meaning;

import org.jspecify.annotations.NullMarked;
