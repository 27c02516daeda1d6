import { Component, type ReactNode } from "react";
import { Failed } from "../ui/Loaded";

/** Keeps the navigation on screen when a view fails, as when the server has been upgraded and its script is gone. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    return this.state.error ? <Failed error={this.state.error} retry={() => location.reload()} /> : this.props.children;
  }
}
