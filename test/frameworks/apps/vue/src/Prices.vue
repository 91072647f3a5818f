<template>
  <h2>{{ line.name }}</h2>
  <p>{{ line.price.cents / 100 }}</p>
</template>

<script>
export default { props: ['line'] };
</script>
