export { useAntdModal } from './antd.js';
export { useBaseUiDialog } from './base-ui.js';
export { useBootstrapModal } from './bootstrap.js';
export { useMantineModal } from './mantine.js';
export { useMuiDialog } from './mui.js';
export { useRadixDialog } from './radix.js';
export { useReactAriaModal } from './react-aria.js';
