/** Forms for the less common continuous, replacement and prevention effects, and for restrictions. */
@NullMarked
package dev.judgecall.magic.text.lasting;

import org.jspecify.annotations.NullMarked;
