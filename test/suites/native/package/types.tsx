// Compiled by types.test.ts, against the built package and the real react-native.
import {
  createModals,
  DefaultShell,
  defineModal,
  type ModalProps,
  ModalProvider,
  modals,
  type ShellProps,
} from 'modal-machine/native';
import { Button, Easing, StyleSheet } from 'react-native';

const styles = StyleSheet.create({ wide: { maxWidth: 600 } });

function Pick({ modal }: ModalProps<number>) {
  return <Button title="Cancel" onPress={modal.dismiss} />;
}

export const picked: number | null = await modals.open(Pick, {}, { settings: { style: [styles.wide, false] } });
modals.confirm('Sure?', { settings: { transition: { type: 'timing', easing: Easing.bounce }, avoidKeyboard: false } });
defineModal({ id: 'pick', component: Pick, settings: { transition: { type: 'spring', mass: 2 } } });
createModals({ defaults: { settings: { backdropStyle: { backgroundColor: 'navy' } } } });

// @ts-expect-error: no such style
modals.alert('Hello', { settings: { style: { colour: 'red' } } });
// @ts-expect-error: a spring has no duration
modals.alert('Hello', { settings: { transition: { type: 'spring', duration: 100 } } });

const Sheet = (props: ShellProps) => <DefaultShell {...props} settings={{ position: 'bottom', ...props.settings }} />;
export const app = <ModalProvider shell={Sheet} colorScheme="dark" insets={{ top: 1, right: 0, bottom: 1, left: 0 }} />;
// @ts-expect-error: only the web has portals
export const portalled = <ModalProvider container={null} />;
