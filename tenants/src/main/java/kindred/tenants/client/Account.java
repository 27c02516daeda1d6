package kindred.tenants.client;

/** A client with what is needed to check its secret and its tokens. */
record Account(Client client, String secretHash, String tokenSalt) {}
