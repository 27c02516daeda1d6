package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.limits.WritesRecords;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.CrosswalkParser;
import kindred.model.input.Edit;
import kindred.model.input.EditParser;
import kindred.model.input.ValuePath;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.record.Flag;
import kindred.model.wire.EntityView;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.edit.Edits;
import kindred.pipeline.edit.ShownValue;
import kindred.pipeline.read.EntityReads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path(Routes.TENANT)
@Needs(Role.EDITOR)
class ValueResource {
    private static final String VALUE = "entities/{id}/attributes/{path: .+}";
    private static final String SOURCE = "Source-System";

    private final Tenants tenants;
    private final EntityReads reads;
    private final Edits edits;
    private final Caller caller;
    private final Query query;

    ValueResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.reads = new EntityReads(transactions);
        this.edits = new Edits(transactions);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("entities/{id}/_update")
    @Operation(summary = "Apply changes to an entity's values, flags, tags, roles and dates: all of them or none")
    @WritesRecords
    public JsonNode update(String tenant, String id, byte[] body) {
        Tenant active = tenants.get(tenant);
        EntityView view = writing(active);
        ObjectId entity = Arguments.entity(id);
        List<Edit> changes =
                parser(active, entity).changes(Json.read(body), query.flag("overwriteDefaultCrosswalkValue", false));
        return active.writer().write(edits.all(active, caller.name(), entity, changes), view);
    }

    @GET
    @Path(VALUE)
    @Needs(Role.READER)
    @Operation(summary = "Read one value of an entity")
    public JsonNode get(String tenant, String id, String path) {
        Tenant active = tenants.get(tenant);
        ValuePath wanted = path(id, path, true);
        return write(active, ShownValue.find(reads.byId(active, wanted.entity()), wanted), Arguments.view(query));
    }

    @POST
    @Path(VALUE)
    @Operation(summary = "Add values to an attribute under one crosswalk; items succeed or fail by themselves")
    @WritesRecords
    public JsonNode add(
            String tenant, String id, String path, @HeaderParam(SOURCE) @Nullable String source, byte[] body) {
        Tenant active = tenants.get(tenant);
        EntityView view = writing(active);
        ValuePath attribute = path(id, path, false);
        CrosswalkInput crosswalk = crosswalk(active, source);
        EditParser parser = parser(active, attribute.entity());
        List<Item<Edit>> items = Batch.read(
                body, value -> parser.write(attribute, crosswalk, Json.array().add(value)));
        IdentityHashMap<Profile, Function<ValuePath, ObjectNode>> written = new IdentityHashMap<>();
        return Batch.write(
                edits.each(active, caller.name(), attribute.entity(), items),
                (shown, item) -> shown.ifPresent(value -> item.set(
                        "object",
                        written.computeIfAbsent(
                                        value.profile(),
                                        profile -> active.writer().values(profile, view))
                                .apply(value.path()))));
    }

    @PUT
    @Path(VALUE)
    @Operation(summary = "Replace one value under one crosswalk")
    @WritesRecords
    public JsonNode replace(
            String tenant, String id, String path, @HeaderParam(SOURCE) @Nullable String source, byte[] body) {
        Tenant active = tenants.get(tenant);
        ValuePath value = path(id, path, true);
        return edit(
                active, value, parser(active, value.entity()).write(value, crosswalk(active, source), Json.read(body)));
    }

    @DELETE
    @Path(VALUE)
    @Operation(summary = "Take one value from one crosswalk; it goes with the last that supplies it")
    @WritesRecords
    public JsonNode delete(String tenant, String id, String path, @HeaderParam(SOURCE) @Nullable String source) {
        Tenant active = tenants.get(tenant);
        ValuePath value = path(id, path, true);
        return edit(active, value, new Edit.Delete(value, crosswalk(active, source)))
                .put("status", "OK");
    }

    @PUT
    @Path(VALUE + "/pin")
    @Operation(summary = "Pin a value, so that it is operational whatever the rules say, or unpin it")
    public JsonNode pin(String tenant, String id, String path, byte[] body) {
        return flag(tenants.get(tenant), path(id, path, true), Flag.PINNED, body);
    }

    @PUT
    @Path(VALUE + "/ignore")
    @Operation(summary = "Keep a value out of the operational ones and out of matching, or let it back in")
    public JsonNode ignore(String tenant, String id, String path, byte[] body) {
        return flag(tenants.get(tenant), path(id, path, true), Flag.IGNORED, body);
    }

    private JsonNode flag(Tenant tenant, ValuePath path, Flag flag, byte[] body) {
        return edit(tenant, path, EditParser.flagging(path, flag, Json.read(body)))
                .put("status", "OK");
    }

    private ObjectNode edit(Tenant tenant, ValuePath path, Edit edit) {
        EntityView view = writing(tenant);
        return edits.one(tenant, caller.name(), path.entity(), edit)
                .map(value -> write(tenant, value, view))
                .orElseGet(Json::object);
    }

    private EntityView writing(Tenant tenant) {
        Arguments.refuseChangeRequests(query);
        return Arguments.checkedView(query, tenant);
    }

    private EditParser parser(Tenant tenant, ObjectId id) {
        return new EditParser(
                tenant.configuration(), tenant.lookups(), tenant.settings().limits(), reads.typeOf(tenant, id));
    }

    private CrosswalkInput crosswalk(Tenant tenant, @Nullable String source) {
        return new CrosswalkParser(tenant.configuration(), tenant.settings().limits())
                .named(
                        Objects.requireNonNullElse(source, ""),
                        query.text("crosswalkSourceTable").orElse(""),
                        query.text("crosswalkValue").orElse(""));
    }

    private static ObjectNode write(Tenant tenant, ShownValue value, EntityView view) {
        return tenant.writer().values(value.profile(), view).apply(value.path());
    }

    private static ValuePath path(String id, String path, boolean ofValue) {
        return ValuePath.parse(Arguments.entity(id).entityUri() + "/attributes/" + path)
                .filter(parsed -> parsed.namesValue() == ofValue)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        ofValue
                                ? "The URL must end in an attribute's name and a value's id"
                                : "The URL must end in an attribute's name"));
    }
}
