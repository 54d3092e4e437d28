export { useAntdModal } from '../adapters/kits/antd.js';
export { useBaseUiDialog } from '../adapters/kits/base-ui.js';
export { useBootstrapModal } from '../adapters/kits/bootstrap.js';
export { useMantineModal } from '../adapters/kits/mantine.js';
export { useMuiDialog } from '../adapters/kits/mui.js';
export { useRadixDialog } from '../adapters/kits/radix.js';
export { useReactAriaModal } from '../adapters/kits/react-aria.js';
export { useVaulDrawer } from '../adapters/kits/vaul.js';
