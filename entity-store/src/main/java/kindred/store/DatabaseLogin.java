package kindred.store;

/** How to reach a database. */
public record DatabaseLogin(String jdbcUrl, String user, String password) {
    @Override
    public String toString() {
        return "the login of " + user;
    }
}
