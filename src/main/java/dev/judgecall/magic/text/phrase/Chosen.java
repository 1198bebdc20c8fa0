package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.text.parser.NotUnderstood;

/** So many of a noun: "a land you control", "up to two creature cards in your graveyard". */
public record Chosen(Amount least, Amount most, Noun noun) {
    public Instruction by(Subject players) {
        NotUnderstood.require(noun.located());
        return new Instruction.Choose(players, least, most, noun.subject());
    }
}
