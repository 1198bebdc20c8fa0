package dev.judgecall.judging.search;

import dev.judgecall.Verdict;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Ruling;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short stand-ins for states, so that a search can tell what it has seen without keeping it. */
final class Digests {
    /** Two orders of the same events can leave the same game with other timestamps. */
    private static final Set<String> BOOKKEEPING = Set.of("timestamp", "clock");

    private Digests() {}

    static <P> String state(Ruling<P> ruling) {
        return of(Json.line(stateOf(ruling)));
    }

    /** Returns what tells one final outcome from another. */
    static <P> String outcome(Ruling<P> ruling) {
        Verdict<P> verdict = ruling.verdict();
        List<Integer> refused =
                verdict.refused().stream().map(Verdict.Refusal::action).toList();
        return of(List.of(verdict.result(), verdict.winners(), refused, unread(verdict))
                + Json.line(withoutBookkeeping(stateOf(ruling))));
    }

    /** Returns what has happened, in any order. It also tells how far the actions have got, which a state does not. */
    static String history(Verdict<?> verdict) {
        Stream<String> events = verdict.events().stream()
                .map(event -> String.join(
                        " ",
                        event.type(),
                        event.rule(),
                        event.subject(),
                        Integer.toString(event.pass().orElse(0))));
        Stream<String> refused = verdict.refused().stream().map(refusal -> Integer.toString(refusal.action()));
        return of(Stream.concat(events, refused).sorted().collect(Collectors.joining("\n")) + unread(verdict));
    }

    private static List<String> unread(Verdict<?> verdict) {
        return verdict.unread().stream()
                .map(unread -> unread.object() + " " + unread.text())
                .sorted()
                .toList();
    }

    private static <P> Node stateOf(Ruling<P> ruling) {
        return ruling.of().game().format().write(ruling.verdict().state());
    }

    private static Node withoutBookkeeping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Node.Mapping kept = Node.mapping();
            mapping.entries().stream()
                    .filter(entry -> !BOOKKEEPING.contains(entry.key()))
                    .sorted(Comparator.comparing(Node.Entry::key))
                    .forEach(entry -> kept.put(entry.key(), withoutBookkeeping(entry.value())));
            return kept;
        }
        return node instanceof Node.Sequence list ? Node.list(list.items(), Digests::withoutBookkeeping) : node;
    }

    private static String of(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
