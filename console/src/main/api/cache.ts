import { QueryClient, queryOptions, useMutation, useQuery, type UseQueryOptions } from "@tanstack/react-query";
import { tellFailure } from "../ui/tell";
import { type Answer, call, type Input, isOutage, type Operation } from "./call";

export const cache = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 5_000,
      // A server on this machine is there without a network.
      networkMode: "always",
      retry: (count, error) => count < 2 && isOutage(error),
    },
    mutations: { networkMode: "always" },
  },
});

export const reading = <O extends Operation>(operation: O, input: Input<O>) =>
  queryOptions<Answer<O>>({ queryKey: [operation, input], queryFn: () => call(operation, input) });

export function useRead<O extends Operation>(
  operation: O,
  input: Input<O>,
  options?: Omit<UseQueryOptions<Answer<O>>, "queryKey">,
) {
  return useQuery({ ...reading(operation, input), ...options });
}

export const refresh = () => cache.invalidateQueries();

/** A change by the user. Its failure is shown, and either way what is on screen is read again. */
export function useChange<Given = void, Result = unknown>(change: (given: Given) => Promise<Result>) {
  return useMutation({ mutationFn: change, onError: tellFailure, onSettled: () => void refresh() });
}
