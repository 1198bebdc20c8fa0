package dev.judgecall.magic.text.phrase;

/** How many targets a phrase takes. */
public record TargetRange(int least, int most) {}
