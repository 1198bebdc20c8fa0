package dev.judgecall.session;

import dev.judgecall.document.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The named parameters of one request. What is missing or of the wrong kind is an {@link RpcFault}. */
record Params(Node.Mapping given) {
    /** Rejects a name that the method does not take, so that a slip cannot pass for a default. */
    static Params of(@Nullable Node params, List<String> known) {
        if (params == null || params.isNull()) {
            return new Params(Node.mapping());
        }
        if (!(params instanceof Node.Mapping given)) {
            throw RpcFault.badParam("params", "must be an object; this method takes " + String.join(", ", known));
        }
        for (Node.Entry entry : given.entries()) {
            if (!known.contains(entry.key())) {
                throw RpcFault.badParam(
                        entry.key(), "is no parameter of this method, which takes " + String.join(", ", known));
            }
            if (given.get(entry.key()) != entry.value()) {
                throw RpcFault.badParam(entry.key(), "is given twice; give it once");
            }
        }
        return new Params(given);
    }

    boolean has(String name) {
        Node value = given.get(name);
        return value != null && !value.isNull();
    }

    Node node(String name) {
        Node value = given.get(name);
        if (value == null) {
            throw RpcFault.badParam(name, "is missing; add it to params");
        }
        return value;
    }

    String text(String name) {
        if (node(name) instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text();
        }
        throw RpcFault.badParam(name, "must be a text");
    }

    boolean flag(String name) {
        if (node(name) instanceof Node.Scalar scalar && scalar.kind() == Node.Kind.BOOLEAN) {
            return Boolean.parseBoolean(scalar.text());
        }
        throw RpcFault.badParam(name, "must be true or false");
    }

    boolean flag(String name, boolean otherwise) {
        return has(name) ? flag(name) : otherwise;
    }

    int number(String name, int most, int otherwise) {
        if (!has(name)) {
            return otherwise;
        }
        if (node(name) instanceof Node.Scalar scalar
                && scalar.text().matches("\\d{1,9}")
                && Integer.parseInt(scalar.text()) <= most) {
            return Integer.parseInt(scalar.text());
        }
        throw RpcFault.badParam(name, "must be a whole number from 0 to " + most);
    }

    List<Node> list(String name) {
        if (node(name) instanceof Node.Sequence list) {
            return list.items();
        }
        throw RpcFault.badParam(name, "must be a list");
    }
}
