/** What has been spoken of, of which sort, and which of it a pronoun can mean. Internal. */
@NullMarked
package dev.judgecall.magic.text.mention;

import org.jspecify.annotations.NullMarked;
