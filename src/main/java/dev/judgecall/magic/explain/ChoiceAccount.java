package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Aftermath;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.report.Prose;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Says who chose what under which rule, and what else they could have. */
public final class ChoiceAccount {
    private static final int OTHERS_TOLD = 3;
    private static final int ANSWERS_SEARCHED = 200;
    /** What is announced with a spell or ability, which its own event tells. */
    private static final Set<String> TOLD_ALREADY = Set.of("targets", "modes", "divide", "face", "with", "cost", "pay");

    private final Explainer explainer;
    private final Board board;
    /** The replacement effects that were passed over in the event under way, by the id of what they would affect. */
    private final Map<String, Set<String>> passedOver = new HashMap<>();

    private boolean declined;

    ChoiceAccount(Explainer explainer, Board board) {
        this.explainer = explainer;
        this.board = board;
    }

    void tell(Ask<?> ask, Pick given) {
        if (TOLD_ALREADY.contains(ask.kind())) {
            return;
        }
        // An answer may go by names, where the question's own answers have ids.
        Object meaning = ask.read(given);
        Pick pick = ask.answers()
                .limit(ANSWERS_SEARCHED)
                .filter(each -> Objects.equals(ask.read(each), meaning))
                .findFirst()
                .orElse(given);
        List<Pick> others = ask.answers()
                .filter(each -> !each.equals(pick))
                .limit(OTHERS_TOLD + 1L)
                .toList();
        String rest =
                others.stream().limit(OTHERS_TOLD).map(each -> words(ask, each)).collect(Collectors.joining(", or "))
                        + (others.size() > OTHERS_TOLD ? ", among others" : "");
        String who = ask.player();
        String about = label(ask.about());
        String chosen = words(ask, pick);
        String text = switch (ask.kind()) {
            case "may" -> {
                declined = Boolean.FALSE.equals(meaning);
                yield who + (declined ? " declines" : " takes") + " the option of " + about;
            }
            case "commander" ->
                who + ", as its owner, chooses " + (Boolean.TRUE.equals(meaning) ? "to" : "not to") + " put " + about
                        + " into the command zone";
            case "legend" ->
                who + " chooses which to keep, and keeps " + chosen + "; " + who + " could have kept " + rest;
            case "replacement" -> {
                Set<String> ids = passedOver.computeIfAbsent(ask.about(), key -> new LinkedHashSet<>());
                ids.addAll(ask.options());
                ids.removeAll(pick.items());
                yield who
                        + (who.equals(ask.about())
                                ? ", as the affected player,"
                                : ", as the controller of " + about + ",")
                        + " chooses which effect applies first: " + chosen + ", and not " + rest;
            }
            case "assign" ->
                who + " divides the combat damage of " + about + " as " + chosen + "; it could have been " + rest;
            case "timestamps" ->
                who + " chooses the timestamps of what enters together, from the earliest: " + chosen
                        + "; the order decides the result";
            case "order" ->
                who + " chooses the order of their triggered abilities, of which the last on the stack resolves first";
            case "sacrifice", "discard" ->
                who + " chooses to " + ask.kind() + " " + chosen + ", and could have chosen " + rest;
            default ->
                who + " chooses " + chosen + (who.equals(ask.about()) ? "" : " for " + about)
                        + ", and could have chosen " + rest;
        };
        explainer.say(ask.about(), QuestionRules.of(ask), text);
    }

    /** Returns whether an option was declined since the last call. */
    boolean takeDeclined() {
        boolean was = declined;
        declined = false;
        return was;
    }

    /** Returns the effects that a player put second for this change, and that then did not apply. */
    public List<String> neverApplied(Aftermath aftermath) {
        Set<String> ids = aftermath.replacedBy().isEmpty()
                ? null
                : passedOver.get(aftermath.subject().id());
        return ids == null
                ? List.of()
                : ids.stream()
                        .filter(id -> !aftermath.replacedBy().contains(id))
                        .map(this::label)
                        .toList();
    }

    void eventOver() {
        passedOver.clear();
    }

    private String words(Ask<?> ask, Pick pick) {
        if (!pick.amounts().isEmpty()) {
            return Prose.list(pick.amounts().entrySet().stream()
                    .map(share -> share.getValue() + " to " + label(share.getKey()))
                    .toList());
        }
        List<String> labels = pick.items().stream().map(this::label).toList();
        return labels.isEmpty()
                ? "none"
                : ask.kind().equals("timestamps") ? String.join(", then ", labels) : Prose.list(labels);
    }

    private String label(String id) {
        Identity identity = board.identities().get(id);
        GameObject object = identity == null ? null : identity.current();
        if (object != null) {
            return object.label();
        }
        return board.stack().stream()
                .filter(entry -> entry.id().equals(id))
                .map(entry -> entry.source().label())
                .findFirst()
                .orElse(id.equals("unknown") ? "an unknown card" : id);
    }
}
