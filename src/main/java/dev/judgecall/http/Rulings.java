package dev.judgecall.http;

import dev.judgecall.Answerer;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Games;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

import io.javalin.http.HttpStatus;

/** The work of the routes that take a document. It is that of the commands of the same names. */
final class Rulings {
    private final Intake intake;
    private final Settings.Limits limits;

    Rulings(Intake intake, Settings.Limits limits) {
        this.intake = intake;
        this.limits = limits;
    }

    Reply judge(byte[] body, @Nullable String choices) {
        Answerer answerer = switch (Objects.requireNonNullElse(choices, "")) {
            case "" -> Answerer.NONE;
            case "first" -> Answerer.FIRST;
            default -> throw new Refusal(HttpStatus.BAD_REQUEST, "choices must be first or all, or be left out.");
        };
        return Reply.json(intake.read(body).judge(answerer).toJson());
    }

    Reply test(byte[] body) {
        return Reply.json(intake.read(body).test().toJson());
    }

    static Reply convert(byte[] body, @Nullable String to) {
        Node.Mapping plain = (Node.Mapping) Games.respell(Intake.only(body), warning -> {});
        return switch (Objects.requireNonNullElse(to, "yaml")) {
            case "yaml" -> ShortYaml.of(plain);
            case "json" -> Reply.json(plain);
            default -> throw new Refusal(HttpStatus.BAD_REQUEST, "to must be yaml or json, or be left out.");
        };
    }
}
