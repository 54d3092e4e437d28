'use client';

import { Component, type ReactNode } from 'react';

interface Props {
  onError(error: unknown): void;
  /** When this changes, the children get another try. */
  entry?: object;
  children: ReactNode;
}

interface State {
  failed: boolean;
  entry?: object;
}

/** Keeps a throw inside its modal. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failed: false };

  static getDerivedStateFromProps({ entry }: Props, state: State) {
    return entry === state.entry ? null : { entry, failed: false };
  }

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.failed ? null : this.props.children;
  }
}
