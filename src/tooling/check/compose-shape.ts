// The keys of the Compose Specification, for the mappings that people write most. Nothing below these is checked.

/** A mapping with fixed keys, or one whose keys are the user's names. */
export type Shape = { keys: Map<string, Shape | undefined> } | { each: Shape };

function mapping(plain: string, nested: Record<string, Shape> = {}): Shape {
  const keys = new Map<string, Shape | undefined>(Object.entries(nested));
  for (const key of plain.trim().split(/\s+/)) keys.set(key, undefined);
  return { keys };
}

const SERVICE = mapping(
  `annotations attach blkio_config cap_add cap_drop cgroup cgroup_parent command configs container_name cpu_count
  cpu_percent cpu_period cpu_quota cpu_rt_period cpu_rt_runtime cpu_shares cpus cpuset credential_spec develop
  device_cgroup_rules devices dns dns_opt dns_search domainname entrypoint env_file environment expose extends
  external_links extra_hosts gpus group_add hostname image init ipc isolation label_file labels links logging
  mac_address mem_limit mem_reservation mem_swappiness memswap_limit models network_mode networks oom_kill_disable
  oom_score_adj pid pids_limit platform ports post_start pre_start pre_stop privileged profiles provider pull_policy
  pull_refresh_after read_only restart runtime scale secrets security_opt shm_size stdin_open stop_grace_period
  stop_signal storage_opt sysctls tmpfs tty ulimits use_api_socket user userns_mode uts volumes volumes_from
  working_dir`,
  {
    build: mapping(
      `additional_contexts args cache_from cache_to context dockerfile dockerfile_inline entitlements extra_hosts
      isolation labels network no_cache no_cache_filter platforms privileged provenance pull sbom secrets shm_size ssh
      tags target ulimits`,
    ),
    depends_on: { each: mapping('condition required restart') },
    deploy: mapping(
      'endpoint_mode labels mode placement replicas resources restart_policy rollback_config update_config',
    ),
    healthcheck: mapping('disable interval retries start_interval start_period test timeout'),
  },
);

export const COMPOSE_FILE = mapping('configs include models name secrets version', {
  services: { each: SERVICE },
  networks: {
    each: mapping('attachable driver driver_opts enable_ipv4 enable_ipv6 external internal ipam labels name'),
  },
  volumes: { each: mapping('driver driver_opts external labels name') },
});
