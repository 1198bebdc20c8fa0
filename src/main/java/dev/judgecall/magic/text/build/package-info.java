/** Ways to build and adjust the model's values while text is read. Internal. */
@NullMarked
package dev.judgecall.magic.text.build;

import org.jspecify.annotations.NullMarked;
