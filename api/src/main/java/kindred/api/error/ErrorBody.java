package kindred.api.error;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.error.Problem;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** The API's error shape, for a whole answer or for one item of a batch. */
public final class ErrorBody {
    private ErrorBody() {}

    public static ObjectNode of(Refusal refusal) {
        ObjectNode body = Json.object()
                .put("severity", "Error")
                .put("errorMessage", refusal.getMessage())
                .put("errorCode", refusal.code().number())
                .put("errorDetailMessage", refusal.detail());
        if (!refusal.problems().isEmpty()) {
            body.set("problems", problems(refusal.problems()));
        }
        return body;
    }

    public static ArrayNode problems(List<Problem> problems) {
        ArrayNode array = Json.array();
        problems.forEach(problem -> array.addObject()
                .put("errorCode", problem.code().number())
                .put("path", problem.path())
                .put("message", problem.message()));
        return array;
    }
}
