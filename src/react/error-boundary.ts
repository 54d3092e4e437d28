'use client';

import { Component, type ReactNode } from 'react';

interface Props {
  onError(error: unknown): void;
  /** When this changes, the children get another try. */
  subject?: object;
  children: ReactNode;
}

interface State {
  hasThrown: boolean;
  subject?: object;
}

/** Keeps a throw inside its modal. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { hasThrown: false };

  static getDerivedStateFromProps({ subject }: Props, state: State) {
    return subject === state.subject ? null : { subject, hasThrown: false };
  }

  static getDerivedStateFromError() {
    return { hasThrown: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.hasThrown ? null : this.props.children;
  }
}
