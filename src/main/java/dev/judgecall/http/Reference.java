package dev.judgecall.http;

import dev.judgecall.CardData;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.rulebook.OfficialRules;
import dev.judgecall.magic.position.CardDefinition;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.regex.Pattern;

/** What the service was started with, and the routes that look things up in it. */
record Reference(CardData cards, Pictures pictures, OfficialRules rulebook) {
    private static final int COMPLETIONS = 20;
    private static final Pattern RULE = Pattern.compile("\\d{3}(\\.\\d{1,4}[a-z]{0,2})?");

    Reply about() {
        return Reply.json(Node.mapping()
                .put("cards", cards.names().size())
                .put("pictures", Node.texts(pictures.sites()))
                .put("rulebook", Node.of(!rulebook.isEmpty())));
    }

    Reply names(String typed, boolean printed) {
        return Reply.json(Node.list(
                cards.complete(typed, COMPLETIONS),
                name -> printed
                        ? Node.mapping()
                                .put("name", name)
                                .put("printed", written(cards.definition(name).orElseThrow()))
                        : Node.of(name)));
    }

    Reply tokens(String typed) {
        return Reply.json(Node.list(cards.tokens(typed, COMPLETIONS), Reference::written));
    }

    Reply rule(String number) {
        if (!RULE.matcher(number).matches()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "That is no rule's number; write it as 704, 704.5 or 704.5g.");
        }
        return Reply.json(rulebook.toJson(number));
    }

    private static Node written(CardDefinition card) {
        return Trees.mapping(Trees.definitions(Map.of("card", card)), "card");
    }
}
