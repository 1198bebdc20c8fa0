package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.position.Step;

/** When a delayed trigger is due. */
public record Delay(Step step, boolean yourTurn) {}
