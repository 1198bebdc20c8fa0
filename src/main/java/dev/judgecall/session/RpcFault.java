package dev.judgecall.session;

import dev.judgecall.InvalidPositionException;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.magic.Fragments;
import dev.judgecall.document.tree.Node;
import java.util.List;

/** Why a request has no result, as JSON-RPC 2.0 tells it. */
final class RpcFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Code {
        NOT_JSON(-32700),
        NOT_A_REQUEST(-32600),
        NO_SUCH_METHOD(-32601),
        BAD_PARAMS(-32602),
        INTERNAL(-32603),
        NO_SUCH_GAME(-32001),
        NOT_NOW(-32002),
        OVER_LIMIT(-32003),
        HOUSE_RULE(-32004);

        private final int number;

        Code(int number) {
            this.number = number;
        }
    }

    private final Code code;
    private final transient List<Problem> problems;

    RpcFault(Code code, String message) {
        this(code, List.of(new Problem("", 0, "", message)));
    }

    RpcFault(Code code, List<Problem> problems) {
        super(null, null, false, false);
        this.code = code;
        this.problems = problems;
    }

    static RpcFault badParam(String path, String message) {
        return new RpcFault(Code.BAD_PARAMS, List.of(new Problem("", 0, path, message)));
    }

    /** Takes the parameter that held the position, the action or the answer. */
    static RpcFault of(InvalidPositionException invalid, String param) {
        return new RpcFault(
                Code.BAD_PARAMS,
                invalid.problems().stream()
                        .limit(BadInputException.LISTED)
                        .map(fault -> new Problem("", 0, Fragments.under(param, fault.path()), fault.message()))
                        .toList());
    }

    static RpcFault of(BadInputException bad) {
        return new RpcFault(bad.problems().get(0).overLimit() ? Code.OVER_LIMIT : Code.BAD_PARAMS, bad.problems());
    }

    Node toJson() {
        Problem first = problems.get(0);
        Node listed = Node.list(problems, problem -> {
            Node.Mapping json = Node.mapping().put("path", problem.path()).put("message", problem.message());
            return problem.line() > 0 ? json.put("line", problem.line()) : json;
        });
        return Node.mapping()
                .put("code", code.number)
                .put("message", (first.path().isEmpty() ? "" : first.path() + ": ") + first.message())
                .put("data", Node.mapping().put("problems", listed));
    }
}
