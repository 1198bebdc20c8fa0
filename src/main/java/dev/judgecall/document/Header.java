package dev.judgecall.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The free text at the top of a document, which is for people. */
public record Header(
        @Nullable String title,
        @Nullable String note,
        @Nullable String source,
        List<String> tags) {}
