/** @type {import('next').NextConfig} */
export default {
  // Next would take the repository around this app for its workspace.
  turbopack: { root: import.meta.dirname },
  // These would write files into the repository, and ask the network about upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
