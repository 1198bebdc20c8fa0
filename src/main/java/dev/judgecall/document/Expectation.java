package dev.judgecall.document;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario expects or another engine claims: just the keys that were stated, in their plain spelling.
 *
 * @param key {@code expect} or {@code claim}, which starts the path of each statement
 */
public record Expectation(String key, Node.Mapping stated) {
    /** Returns the shape for a game, from what can be stated of its turn, its players and its objects. */
    public static Shape<Node.Mapping, ?> shape(
            String game, Map<String, Codec<?>> turn, Map<String, Codec<?>> player, Map<String, Codec<?>> object) {
        Map<String, Codec<?>> question = new LinkedHashMap<>();
        question.put("ask", Scalars.TEXT);
        question.put("about", Scalars.TEXT);
        question.put("rule", Scalars.TEXT);
        question.put("player", Scalars.TEXT);
        question.put("options", Groups.list(Codec.of(Scalars.TEXT::read, Node::of, Expectation::optionSchema)));

        Map<String, Codec<?>> facts = new LinkedHashMap<>();
        facts.put("status", Scalars.word("settled", "waiting", "over"));
        facts.put("result", Scalars.word("ongoing", "win", "draw"));
        facts.put("winners", Groups.TEXTS);
        facts.putAll(turn);
        facts.put(
                "players", Groups.filledMap(Shape.ofStatements(game + " player outcome", player), "{Ann: {life: 3}}"));
        facts.put(
                "objects",
                Groups.filledMap(Shape.ofStatements(game + " object outcome", object), "{bear: {zone: gone}}"));
        facts.put("rules", Groups.TEXTS);
        facts.put("notRules", Groups.TEXTS);
        facts.put("passes", Groups.list(Groups.TEXTS));
        facts.put("refused", Groups.list(Scalars.ORDINAL));
        facts.put("question", Shape.ofStatements("question", question));
        facts.put("unread", Groups.TEXTS);
        facts.put("assumed", Groups.TEXTS);
        return Shape.ofStatements(game + " outcome", facts);
    }

    private static Node optionSchema(Schemas schemas) {
        return Schemas.type("string", "number", "boolean");
    }

    /** Returns the rule numbers that it says are applied, under {@code rules} or {@code passes}. */
    public Set<String> rules() {
        Set<String> rules = new LinkedHashSet<>();
        collect(stated.get("passes"), rules);
        collect(stated.get("rules"), rules);
        return rules;
    }

    /** Returns the rule numbers that it says are not applied. */
    public Set<String> notRules() {
        Set<String> rules = new LinkedHashSet<>();
        collect(stated.get("notRules"), rules);
        return rules;
    }

    private static void collect(@Nullable Node node, Set<String> rules) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> collect(item, rules));
        } else if (node instanceof Node.Scalar rule && !rule.isNull()) {
            rules.add(rule.text());
        }
    }
}
