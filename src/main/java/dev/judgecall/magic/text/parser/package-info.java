/** The machinery of reading: words, templates, phrases, and what earlier words leave to refer to. Internal. */
@NullMarked
package dev.judgecall.magic.text.parser;

import org.jspecify.annotations.NullMarked;
