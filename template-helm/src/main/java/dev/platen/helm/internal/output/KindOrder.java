package dev.platen.helm.internal.output;

import dev.platen.helm.internal.base.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The order in which Helm installs: known kinds first, then others by name, and hooks last. */
final class KindOrder implements Comparator<Document> {
  private static final String KINDS =
      """
      PriorityClass Namespace NetworkPolicy ResourceQuota LimitRange PodSecurityPolicy \
      PodDisruptionBudget ServiceAccount Secret SecretList ConfigMap StorageClass PersistentVolume \
      PersistentVolumeClaim CustomResourceDefinition ClusterRole ClusterRoleList ClusterRoleBinding \
      ClusterRoleBindingList Role RoleList RoleBinding RoleBindingList Service DaemonSet Pod \
      ReplicationController ReplicaSet Deployment HorizontalPodAutoscaler StatefulSet Job CronJob \
      IngressClass Ingress APIService\
      """;

  static final KindOrder HELM_3 = new KindOrder(KINDS);
  static final KindOrder HELM_4 =
      new KindOrder(KINDS + " MutatingWebhookConfiguration ValidatingWebhookConfiguration");

  private final Map<String, Integer> ranks = new HashMap<>();

  private KindOrder(String kinds) {
    for (String kind : kinds.split(" ", -1)) {
      ranks.put(kind, ranks.size());
    }
  }

  @Override
  public int compare(Document left, Document right) {
    int order = Boolean.compare(right.hooks().isEmpty(), left.hooks().isEmpty());
    order = order != 0 ? order : rank(left) - rank(right);
    return order != 0 ? order : Text.compare(left.kind(), right.kind());
  }

  private int rank(Document document) {
    return ranks.getOrDefault(document.kind(), ranks.size());
  }
}
