/** The grammar that reads Magic's rules-text templating into abilities. Internal. */
@NullMarked
package dev.judgecall.magic.text;

import org.jspecify.annotations.NullMarked;
