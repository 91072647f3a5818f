<script setup lang="ts">
import type { Basket } from './pricing';

const { basket } = defineProps<{ basket: Basket }>();
const cents = basket.total();
</script>

<template>
  <p>{{ cents / 100 }}</p>
</template>
