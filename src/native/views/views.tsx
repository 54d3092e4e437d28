'use client';

import { type ComponentRef, useEffect, useRef, useState } from 'react';
import { StyleSheet, Text, TextInput, View } from 'react-native';
import type { ModalControl } from '../../core/contract/control.js';
import type {
  AlertViewProps,
  ChooseViewProps,
  ConfirmViewProps,
  PromptViewProps,
  Views,
} from '../../react/platform.js';
import { useColors } from '../device/look.js';
import { Button } from './button.js';
import { Dialog } from './dialog.js';

/** Any view's props, as far as its buttons care. */
type Asking = Omit<ConfirmViewProps, 'modal'> & { modal: Pick<ModalControl, 'pending' | 'dismiss'> };

function Ok({ modal, labels, confirmLabel, destructive, onPress }: Asking & { onPress(): void }) {
  return (
    <Button tone={destructive ? 'danger' : 'accent'} busy={modal.pending} onPress={onPress}>
      {confirmLabel ?? labels.ok}
    </Button>
  );
}

function Cancel({ modal, labels, cancelLabel }: Asking) {
  return <Button onPress={modal.dismiss}>{cancelLabel ?? labels.cancel}</Button>;
}

function Alert(props: AlertViewProps) {
  return <Dialog {...props} buttons={<Ok {...props} onPress={() => props.modal.resolve()} />} />;
}

function Confirm(props: ConfirmViewProps) {
  const buttons = (
    <>
      <Cancel {...props} />
      <Ok {...props} onPress={() => props.modal.resolve(true)} />
    </>
  );
  return <Dialog {...props} buttons={buttons} />;
}

const VERBATIM = { autoCapitalize: 'none', autoCorrect: false } as const;

const INPUT_BY_TYPE = {
  text: {},
  password: { ...VERBATIM, secureTextEntry: true },
  email: { ...VERBATIM, inputMode: 'email' },
  number: { inputMode: 'decimal' },
  search: { inputMode: 'search' },
  tel: { inputMode: 'tel' },
  url: { ...VERBATIM, inputMode: 'url' },
} as const;

function Prompt(props: PromptViewProps) {
  const { modal, title, label, placeholder, defaultValue = '', type = 'text' } = props;
  const colors = useColors();
  const [text, setText] = useState(modal.previous ?? defaultValue);
  const submit = () => modal.resolve(text);

  // Android shows no keyboard for `autoFocus` in a window that is still arriving.
  const input = useRef<ComponentRef<typeof TextInput>>(null);
  const hasTurn = modal.isTop && modal.state === 'open';
  useEffect(() => {
    if (hasTurn) input.current?.focus();
  }, [hasTurn]);

  const buttons = (
    <>
      <Cancel {...props} />
      <Ok {...props} onPress={submit} />
    </>
  );
  return (
    <Dialog {...props} buttons={buttons}>
      {Boolean(label) && <Text style={[styles.label, { color: colors.text }]}>{label}</Text>}
      <TextInput
        {...INPUT_BY_TYPE[type]}
        ref={input}
        aria-label={[label, title, placeholder].find((name) => typeof name === 'string')}
        value={text}
        placeholder={placeholder}
        placeholderTextColor={colors.muted}
        enterKeyHint="done"
        // The text may be turned down.
        submitBehavior="submit"
        onSubmitEditing={submit}
        onChangeText={(next) => {
          setText(next);
          modal.keepDraft(next);
        }}
        style={[
          styles.input,
          { color: colors.text, borderColor: modal.error === undefined ? colors.line : colors.error },
        ]}
      />
    </Dialog>
  );
}

function Choose(props: ChooseViewProps) {
  const { modal, choices } = props;
  const [pressed, setPressed] = useState<string>();
  const choose = (key: string) => {
    if (!modal.pending) setPressed(key);
    modal.resolve(key);
  };
  return (
    <Dialog {...props} buttons={<Cancel {...props} />}>
      <View style={styles.choices}>
        {Object.entries(choices).map(([key, label], index) => (
          <Button
            key={key}
            tone={index === 0 ? 'accent' : 'quiet'}
            busy={modal.pending && key === pressed}
            onPress={() => choose(key)}
          >
            {label}
          </Button>
        ))}
      </View>
    </Dialog>
  );
}

export const views: Views = { alert: Alert, confirm: Confirm, prompt: Prompt, choose: Choose };

const styles = StyleSheet.create({
  label: { marginTop: 8, fontSize: 15, fontWeight: '500' },
  input: { marginTop: 4, minHeight: 48, paddingHorizontal: 12, borderWidth: 1, borderRadius: 12, fontSize: 17 },
  choices: { gap: 10, marginTop: 12 },
});
