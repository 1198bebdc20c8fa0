/** Reads text as people really save and type it, for documents and card data alike. Internal. */
@NullMarked
package dev.judgecall.input;

import org.jspecify.annotations.NullMarked;
