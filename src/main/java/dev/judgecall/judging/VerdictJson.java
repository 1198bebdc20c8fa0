package dev.judgecall.judging;

import dev.judgecall.Derivation;
import dev.judgecall.Event;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.Rule;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Node;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The JSON of verdicts, errors and the rule catalogue, which is the same on the command line and over HTTP. */
public final class VerdictJson {
    private VerdictJson() {}

    /** Returns the keys of a verdict but for {@code state}, with {@code explanations} if there are any. */
    public static Node.Mapping update(@Nullable String title, Update update) {
        Node.Mapping json = verdict(title, update, null);
        return update.explanations().isEmpty() ? json : json.put("explanations", explanations(update.explanations()));
    }

    static Node.Mapping verdict(@Nullable String title, Update verdict, @Nullable Node state) {
        Node.Mapping json = Node.mapping()
                .put("version", GameFormat.VERSION)
                .put("title", title)
                .put("rulesEdition", Referee.rulesEdition())
                .put("status", word(verdict.status()))
                .put("result", word(verdict.result()))
                .put("winners", Node.texts(verdict.winners()))
                .put("events", Node.list(verdict.events(), VerdictJson::event));
        if (state != null) {
            json.put("state", state);
        }
        verdict.question().ifPresent(asked -> json.put("question", question(asked)));
        return json.put("refused", Node.list(verdict.refused(), VerdictJson::refusal))
                .put("unread", unread(verdict.unread()))
                .put("assumed", assumed(verdict.assumed()));
    }

    public static Node assumed(Collection<Verdict.Assumption> assumed) {
        return Node.list(
                assumed,
                each -> Node.mapping()
                        .put("subject", each.subject())
                        .put("rule", each.rule())
                        .put("text", each.text()));
    }

    public static Node explanations(Collection<Verdict.Explanation> explanations) {
        return Node.list(
                explanations,
                each -> Node.mapping()
                        .put("subject", each.subject())
                        .put("rule", each.rule())
                        .put("text", each.text())
                        .put(
                                "after",
                                each.after().isPresent() ? Node.of(each.after().getAsInt()) : Node.NULL));
    }

    public static Node.Mapping derivation(Derivation derivation) {
        return Node.mapping()
                .put("object", derivation.object())
                .put("zone", derivation.zone().toString())
                .put("printed", values(derivation.printed()))
                .put("steps", Node.list(derivation.steps(), VerdictJson::step))
                .put("result", values(derivation.result()))
                .put("activated", Node.texts(derivation.activated()))
                .put("unread", unread(derivation.unread()))
                .put("assumed", assumed(derivation.assumed()));
    }

    private static Node values(Derivation.Values values) {
        return Node.mapping()
                .put("name", values.name())
                .put("controller", values.controller())
                .put("type", values.type())
                .put("colors", Node.list(values.colors(), color -> Node.of(color.name())))
                .put("power", number(values.power()))
                .put("toughness", number(values.toughness()))
                .put("abilities", Node.texts(values.abilities()));
    }

    private static Node number(OptionalLong number) {
        return number.isPresent() ? Node.of(number.getAsLong()) : Node.NULL;
    }

    private static Node step(Derivation.Step step) {
        return Node.mapping()
                .put("layer", step.layer())
                .put("rule", step.rule())
                .put("source", step.source())
                .put("ability", step.ability())
                .put("applies", Node.of(step.applies()))
                .put("text", step.text())
                .put("why", step.why());
    }

    public static Node unread(Collection<Verdict.Unread> unread) {
        return Node.list(
                unread,
                each -> Node.mapping()
                        .put("object", each.object())
                        .put("card", each.card())
                        .put("text", each.text()));
    }

    public static Node rule(Rule rule) {
        return Node.mapping()
                .put("rule", rule.number())
                .put("name", rule.name())
                .put("game", rule.game())
                .put("category", rule.category())
                .put("salience", rule.salience());
    }

    /** Returns the line that stands in for a bad document: its first fault, and all of them under {@code problems}. */
    public static Node error(List<Problem> problems) {
        Node.Mapping first = problem(problems.get(0));
        if (problems.size() > 1) {
            first.put("problems", Node.list(problems, VerdictJson::problem));
        }
        return Node.mapping().put("error", first);
    }

    public static Node.Mapping problem(Problem problem) {
        return Node.mapping()
                .put("file", problem.file())
                .put("line", problem.line())
                .put("path", problem.path())
                .put("message", problem.message());
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static Node.Mapping question(Question question) {
        boolean yesOrNo = question.ask().equals("may");
        return Node.mapping()
                .put("ask", question.ask())
                .put("about", question.about())
                .put("rule", question.rule())
                .put("player", question.player())
                .put(
                        "options",
                        Node.list(
                                question.options(),
                                option -> yesOrNo ? Node.of(Boolean.parseBoolean(option)) : Node.of(option)))
                .put("text", question.text());
    }

    private static Node event(Event event) {
        Node.Mapping json = Node.mapping()
                .put("type", event.type())
                .put("rule", event.rule())
                .put("subject", event.subject())
                .put("text", event.text());
        event.pass().ifPresent(pass -> json.put("pass", pass));
        event.categoryName().ifPresent(category -> json.put("category", category));
        event.cause().ifPresent(cause -> json.put("cause", cause));
        return json;
    }

    private static Node refusal(Verdict.Refusal refusal) {
        return Node.mapping()
                .put("action", refusal.action())
                .put("rule", refusal.rule())
                .put("text", refusal.text());
    }
}
