import type { AlertProps, ChooseProps, ConfirmProps, PromptProps } from './built-in-props.js';
import { type AnyOptions, CALLBACKS } from './check-options.js';
import type { ModalDefinition } from './content.js';
import type { ShellSettings } from './control.js';
import { type BuiltInName, checkProps, Definition } from './definition.js';
import { isObject } from './errors.js';
import { misuse } from './misuse.js';

function builtIn<TProps, TResult>(name: BuiltInName, options: AnyOptions = {}) {
  const prepare = (given: unknown) => {
    const props = typeof given === 'string' ? { title: given } : checkProps(given);
    if (props.title === undefined) throw misuse('title', name);
    if (props.validate !== undefined && typeof props.validate !== 'function') {
      throw misuse('validate');
    }
    const stray = CALLBACKS.find((option) => props[option] !== undefined);
    if (stray) throw misuse('prop', stray, name);
    const hasChoices =
      isObject(props.choices) && !Array.isArray(props.choices) && Object.keys(props.choices).length > 0;
    if (name === 'choose' && typeof given !== 'string' && !hasChoices) {
      throw misuse('choices');
    }
    return props;
  };
  const definition = new Definition(name, { builtIn: name, prepare, options });
  return definition as unknown as ModalDefinition<TProps, TResult, ShellSettings>;
}

export const alertModal = builtIn<AlertProps, void>('alert', { role: 'alertdialog' });
export const confirmModal = builtIn<ConfirmProps, boolean>('confirm', { role: 'alertdialog' });
export const promptModal = builtIn<PromptProps, string>('prompt');
export const chooseModal = builtIn<ChooseProps, string>('choose');
