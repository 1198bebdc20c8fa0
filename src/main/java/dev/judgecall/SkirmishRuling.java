package dev.judgecall;

import dev.judgecall.kernel.RuleBase;
import dev.judgecall.skirmish.SkirmishGame;
import dev.judgecall.skirmish.position.SkirmishPosition;
import java.util.ArrayList;
import java.util.List;

/** Plays a position of Skirmish through to its verdict. */
final class SkirmishRuling {
    private SkirmishRuling() {}

    static Verdict<SkirmishPosition> of(RuleBase rules, SkirmishPosition valid) {
        try (SkirmishGame game = new SkirmishGame(rules, valid)) {
            List<Verdict.Refusal> refused = new ArrayList<>();
            game.begin();
            for (int i = 0; i < valid.actions().size() && !game.session().stopped(); i++) {
                SkirmishGame.Refusal refusal = game.act(valid.actions().get(i), "actions[" + i + "]");
                if (refusal != null) {
                    refused.add(new SessionVerdict.Refused(i + 1, refusal.rule(), refusal.text()));
                }
            }
            return new SessionVerdict<>(game.session(), game::state, refused, null, List.of());
        }
    }
}
