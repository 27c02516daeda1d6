import { Alert, Button, Divider } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { addresses } from "./issuer";
import { goToIssuer, issuerRefusal } from "./singleSignOn";

/** Also shown while the issuer is down, so that trying it says what is wrong. */
export function IssuerButton() {
  const issuer = useQuery({ queryKey: ["issuer"], queryFn: addresses });
  const attempt = useMutation({ mutationFn: goToIssuer });
  const failure = attempt.error?.message ?? issuerRefusal();
  return (
    (issuer.data?.signIn !== undefined || issuer.isError) && (
      <>
        {failure && <Alert color="red">{failure}</Alert>}
        <Button loading={attempt.isPending} onClick={() => attempt.mutate()}>
          Use single sign-on
        </Button>
        <Divider label="or" />
      </>
    )
  );
}
